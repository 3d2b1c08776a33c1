title: {es: "Valores objetivo y límite de PM2,5 para proteger la salud", eu: "PM2,5 partikulen helburu-balioa eta gehienezko balioak, osasuna babesteko"}
source: {section: "2", table: "2"}
heading: {es: Media del año civil, eu: Urte zibileko batez bestekoa}
columns:
  limit: {unit: ug/m3, label: {es: Valor, eu: Balioa}}
  tolerance: {unit: ug/m3, label: {es: Margen de tolerancia, eu: Tolerantzia-marjina}}
  since: {type: text, label: {es: Se aplica desde, eu: Noiztik}}
rows:
  - {id: target, label: {es: Valor objetivo, eu: Helburu-balioa}, cells: {limit: 25, since: {es: 1/1/2010, eu: 2010/01/01}}}
  - {id: phase-1, label: {es: "Límite, fase I", eu: "Muga, I. fasea"}, notes: [tolerance], cells: {limit: 25, since: {es: 1/1/2015, eu: 2015/01/01}}}
  - {id: phase-2, label: {es: "Límite, fase II", eu: "Muga, II. fasea"}, notes: [indicative], cells: {limit: 20, since: {es: 1/1/2020, eu: 2020/01/01}}}
  - group: {es: "Margen de la fase I, por años", eu: "I. faseko marjina, urtez urte"}
  - {id: margin-2008, label: "2008", cells: {tolerance: 5}}
  - {id: margin-2009, label: 2009–2010, cells: {tolerance: 4}}
  - {id: margin-2011, label: "2011", cells: {tolerance: 3}}
  - {id: margin-2012, label: "2012", cells: {tolerance: 2}}
  - {id: margin-2013, label: 2013–2014, cells: {tolerance: 1}}
notes:
  tolerance:
    es: El margen era del 20 % el 11 de junio de 2008. Bajaba por igual cada 1 de enero, hasta desaparecer en 2015.
    eu: Marjina % 20koa zen 2008ko ekainaren 11n. Urtero, urtarrilaren 1ean, neurri berean jaisten zen, 2015ean desagertu arte.
  indicative:
    warn: true
    es: El límite de la fase II era indicativo. Debía confirmarse en 2013, según lo que se supiera de sus efectos en la salud y el ambiente, de su viabilidad técnica y de cómo hubiera funcionado el valor objetivo en la Unión Europea.
    eu: "II. faseko muga orientagarria baino ez zen. 2013an berretsi behar zen, hiru alderdi aztertuta: osasunean eta ingurumenean zituen ondorioak, bideragarritasun teknikoa, eta helburu-balioak Europar Batasunean izandako emaitza."
