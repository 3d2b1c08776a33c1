title: {es: Almacenamiento y manejo de productos metálicos, eu: Produktu metalikoak biltegiratzea eta maneiatzea}
source: {section: "6", table: "11"}
heading: {es: Proceso, eu: Prozesua}
abatement: true
activities:
  area: {unit: ha, label: {es: Superficie de acopio, eu: Pilen azalera}}
  handled: {unit: t, label: {es: Material manejado, eu: Maneiatutako materiala}}
columns:
  PM10: {}
  origin: {type: text, label: {es: Origen, eu: Jatorria}}
rows:
  - id: storage
    label: {es: Almacenamiento sin medidas, eu: "Biltegiratzea, neurririk gabe"}
    cells: {PM10: {value: 4.1, unit: t/ha/year}, origin: EPA (2006)}
  - id: storage-controlled
    label: {es: Almacenamiento con aspersores y cubrición, eu: "Biltegiratzea, ihinztagailuekin eta estalita"}
    controlled: true
    cells: {PM10: {value: 0.41, unit: t/ha/year}, origin: EPA (2006)}
  - id: handling
    label: {es: Manejo sin medidas, eu: "Maneiatzea, neurririk gabe"}
    cells: {PM10: {value: 2, unit: g/t}, origin: Vrins (1999)}
