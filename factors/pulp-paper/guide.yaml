order: 1
name: {es: Pasta y papel, eu: Orea eta papera}
title: Guía EPER Aire, pasta y papel
credit:
  es: Gobierno Vasco, Departamento de Ordenación del Territorio y Medio Ambiente. En castellano y euskera, sin fecha.
  eu: Eusko Jaurlaritza, Lurralde Antolamendu eta Ingurumen Saila. Gaztelaniaz eta euskaraz, datarik gabe.
sectors:
  pulp:
    label: {es: Pasta de papel (6.1.a), eu: Paper-orea (6.1.a)}
    expected: [CH4, CO, CO2, NMVOC, NOx, SOx, PM10]
    does: [pulping]
  paper:
    label: {es: Papel y cartón (6.1.b), eu: Papera eta kartoia (6.1.b)}
    expected: [CO, CO2, NMVOC, NOx, SOx, PM10]
corrections:
  landfill-flare:
    status: confirmed
    section: "4.3"
    printed:
      es: CH₄ recuperado × (1 − Finq), donde Finq es la fracción que no se quema
      eu: CH₄ berreskuratua × (1 − Finq), Finq erretzen ez den frakzioa izanik
    text:
      es: Tal como la guía define Finq, su ecuación contaría como emitido el metano que sí se quema. Aquí se pide la fracción destruida, y se emite el resto.
      eu: Gidak Finq definitzen duen moduan, ekuazioak erretzen den metanoa hartuko luke isuritzat. Hemen suntsitutako frakzioa eskatzen da, eta gainerakoa isurtzen da.
  dust-sample-units:
    status: confirmed
    section: "5"
    printed: ppm; Nm3
    text:
      es: Las muestras de partículas del ejemplo están en mg/Nm³, y todos los caudales, también los de la fábrica de cartón, en Nm³/h. Solo así salen los resultados impresos.
      eu: Adibideko partikula-laginak mg/Nm³-tan daude, eta emari guztiak, kartoi-fabrikakoak barne, Nm³/h-tan. Horrela bakarrik ateratzen dira gidako emaitzak.
  tank-third-sample:
    status: confirmed
    section: "5"
    printed: 140 × 11650
    text:
      es: La tercera muestra del tanque de disolución es 184, como dice su tabla. Con 140 no salen los 16.023 kg impresos.
      eu: Disoluzio-tangako hirugarren lagina 184 da, haren taulak dioen bezala. 140 erabilita ez da gidako emaitza ateratzen (16.023 kg).
  tank-label:
    status: confirmed
    section: "5"
    printed: EPM_cald rec; EPM10_cald rec
    text:
      es: Las dos ecuaciones del tanque de disolución llevan el rótulo de la caldera de recuperación. Los datos y los resultados son los del tanque.
      eu: Disoluzio-tangaren bi ekuazioek berreskuratze-galdararen izena daramate. Datuak eta emaitzak tangarenak dira.
  basque-law-year:
    status: doubtful
    section: {es: presentación, eu: aurkezpena}
    printed: {es: Ley 3/1988, eu: 3/1988 Legea}
    text:
      es: Las tres guías de inventario fechan la ley vasca de medio ambiente en 1988. Parece una errata por Ley 3/1998; búscala con ese número.
      eu: "Inbentarioko hiru gidek diote Euskadiko ingurumen-legea 1988koa dela. Akatsa dirudi: 3/1998 Legea behar luke. Bilatu zenbaki horrekin."
  port-figures:
    status: confirmed
    section: {es: anexo III, eu: III. eranskina}
    printed: {es: figura 5; figura 6, eu: 5. irudia; 6. irudia}
    text:
      es: El anexo de los orificios de muestreo remite a unas figuras 5 y 6. Son las dos del propio anexo, numeradas 1 y 2 (13 y 14 en la guía de metalurgia no férrea).
      eu: Laginketa-zuloen eranskinak 5. eta 6. irudiak aipatzen ditu. Eranskineko biak dira, 1 eta 2 zenbakidunak (13 eta 14, ez-burdinazko metalurgiaren gidan).
  daily-capacity:
    status: confirmed
    section: "1.1"
    printed: {es: más de 20 toneladas, eu: 20 tona baino gehiago}
    text:
      es: La tabla de epígrafes no dice en cuánto tiempo se producen las 20 toneladas. Son diarias, según el apartado 3 y el anexo V.
      eu: Epigrafeen taulak ez du esaten zenbat denboratan ekoizten diren 20 tonak. Egun bakoitzeko dira, 3. atalaren eta V. eranskinaren arabera.
  filters-zero:
    status: confirmed
    section: "5"
    printed: {es: "Filtros: ND, 0 kg", eu: "Iragazkiak: EE, 0 kg"}
    text:
      es: El ejemplo anota cero kilos de COVNM para los filtros, que no tienen factor. La suma no cambia, pero aquí esa etapa figura como dato que falta.
      eu: Adibideak zero kilo NMVOC jartzen dizkie iragazkiei, faktorerik ez duten arren. Batura ez da aldatzen, baina hemen etapa hori falta den datu gisa ageri da.
  unrounded-nmvoc:
    status: confirmed
    section: "5"
    printed: {es: 1425 Kg/año, eu: 1.425 kg/urte}
    text:
      es: El ejemplo deja los COVNM de la fábrica de cartón con cuatro cifras. Se notifican con tres, como pide el apartado 1.3.
      eu: Adibideak lau zifrarekin uzten du kartoi-fabrikaren NMVOC emisioa. Hiru zifrarekin jakinarazten da, 1.3 atalak eskatzen duen bezala.
