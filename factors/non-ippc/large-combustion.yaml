title: {es: Hasta qué potencia valen los factores de combustión, eu: Zer potentziataraino balio duten errekuntza-faktoreek}
source: {section: "9"}
also_in: [{guide: non-ferrous, section: "6"}]
heading: {es: Límite, eu: Muga}
columns:
  value: {label: {es: Valor, eu: Balioa}, unit: MW}
rows:
  - id: thermal-input
    label: {es: Potencia térmica máxima, eu: Gehienezko potentzia termikoa}
    cells: {value: 50}
corrections:
  turbines:
    status: doubtful
    printed: {es: Turbinas de gas < 300 MWth, eu: Gas-turbinak < 300 MWth}
    text:
      es: El encabezado de las turbinas llega a 300 MW, pero la nota de la tabla envía a otra guía toda instalación de más de 50 MW. Se avisa desde el límite menor.
      eu: Turbinen goiburua 300 MW-raino iristen da, baina taulako oharrak beste gida batera bidaltzen ditu 50 MW-tik gorako instalazio guztiak. Abisua muga txikienetik gora ematen da.
