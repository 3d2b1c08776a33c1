title: {es: Valores límite de PM10 para proteger la salud, eu: "PM10 partikulen gehienezko balioak, osasuna babesteko"}
source: {section: "2", table: "1"}
heading: {es: Valor, eu: Balioa}
columns:
  period: {type: text, label: {es: Media de, eu: Batez bestekoaren aldia}}
  limit: {unit: ug/m3, label: {es: Límite, eu: Muga}}
  exceedances: {unit: days, label: {es: Superaciones admitidas al año, eu: Urtean onartutako gainditzeak}}
  tolerance: {unit: "%", label: {es: Margen de tolerancia, eu: Tolerantzia-marjina}, notes: [tolerance]}
  since: {type: text, label: {es: Se aplica desde, eu: Noiztik}, notes: [exempt]}
rows:
  - id: pm10-daily
    label: {es: Límite diario, eu: Eguneko muga}
    cells: {period: {es: 24 horas, eu: 24 ordu}, limit: 50, exceedances: 35, tolerance: 50, since: {es: 1/1/2005, eu: 2005/01/01}}
  - id: pm10-annual
    label: {es: Límite anual, eu: Urteko muga}
    cells: {period: {es: Un año civil, eu: Urte zibila}, limit: 40, tolerance: 20, since: {es: 1/1/2005, eu: 2005/01/01}}
notes:
  tolerance:
    es: El margen solo vale mientras dure una exención concedida por el artículo 23 del Real Decreto 102/2011.
    eu: Marjinak salbuespen batek iraun bitartean bakarrik balio du (102/2011 Errege Dekretuaren 23. artikulua).
  exempt:
    es: Para las zonas con esa exención, la fecha es el 11 de junio de 2011.
    eu: Salbuespen hori duten eremuentzat, data 2011ko ekainaren 11 da.
