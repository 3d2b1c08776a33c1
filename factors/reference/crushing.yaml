title: {es: Operaciones de una planta de áridos, eu: Agregakin-planta bateko eragiketak}
source: {publication: emep-eea, section: 2.A.5.a, table: "3-2"}
heading: {es: Operación, eu: Eragiketa}
unit: kg/t
abatement: true
covers: {subject: quarrying, route: either}
activities:
  material: {unit: t, label: {es: Material que pasa por la operación, eu: Eragiketatik igarotzen den materiala}}
columns:
  TSP: {}
  PM10: {}
  PM2.5: {}
rows:
  - group: {es: Material seco, eu: Material lehorra}
  - {id: crushing, label: {es: Trituración, eu: Birrintzea}, cells: {TSP: 0.0027, PM10: 0.0012, PM2.5: {value: 0.0006, notes: [fine]}}}
  - {id: screening, label: {es: Cribado, eu: Bahetzea}, cells: {TSP: 0.0125, PM10: 0.0043, PM2.5: 0.00028}}
  - {id: transfer, label: {es: Punto de transferencia, eu: Transferentzia-puntua}, cells: {TSP: 0.0015, PM10: 0.00055, PM2.5: 0.00014}}
  - group: {es: Material húmedo, eu: Material hezea}
  - {id: crushing-wet, label: {es: Trituración, eu: Birrintzea}, controlled: true, cells: {TSP: 0.0006, PM10: 0.00027, PM2.5: 0.00005}}
  - {id: screening-wet, label: {es: Cribado, eu: Bahetzea}, controlled: true, cells: {TSP: 0.0011, PM10: 0.00037, PM2.5: 0.000025}}
  - {id: transfer-wet, label: {es: Punto de transferencia, eu: Transferentzia-puntua}, controlled: true, cells: {TSP: 0.00007, PM10: 0.000023, PM2.5: 0.0000065}}
notes:
  no-interval: {es: La copia no trae intervalos., eu: Kopiak ez dakar tarterik.}
corrections:
  fine:
    status: doubtful
    printed: 0,0006 kg/t
    text:
      es: Las PM2,5 de la trituración en seco son la mitad de sus PM10, y en las demás filas no llegan al 30 %. Pueden ser demasiadas. Se usan como vienen.
      eu: Lehorreko birrinketan, PM2,5 faktorea PM10 faktorearen erdia da; gainerako errenkadetan ez da % 30era iristen. Baliteke handiegia izatea. Datorren bezala erabiltzen da.
