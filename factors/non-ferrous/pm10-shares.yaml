title: {es: Parte de las partículas de un horno de cobre que es PM10, eu: Kobre-labe bateko partikulen zer zati den PM10}
source: {section: "2.3"}
heading: {es: Carga y punto de medida, eu: Karga eta neurketa-puntua}
unit: "%"
columns:
  PM10: {}
rows:
  - group: {es: Cubilote u horno de cuba de cobre, eu: Kobrearen kubilotea edo upel-labea}
  - {id: cupola-uncontrolled, label: {es: Antes de depurar, eu: Gasak araztu aurretik}, notes: [charge], cells: {PM10: 90}}
  - {id: cupola-abated, label: {es: Después de depurar, eu: Gasak araztu ondoren}, cells: {PM10: 100}}
  - group: {es: Horno de reverbero, eu: Erreberbero-labea}
  - {id: reverberatory-copper, label: {es: "Cobre, antes o después de depurar", eu: "Kobrea, gasak araztu aurretik edo ondoren"}, cells: {PM10: 100}}
  - {id: reverberatory-brass-uncontrolled, label: {es: "Latón y bronce, antes de depurar", eu: "Letoia eta brontzea, gasak araztu aurretik"}, cells: {PM10: 60}}
  - {id: reverberatory-brass-abated, label: {es: "Latón y bronce, después de depurar", eu: "Letoia eta brontzea, gasak araztu ondoren"}, cells: {PM10: 100}}
  - group: {es: Horno rotativo, eu: Labe birakaria}
  - {id: rotary-brass-uncontrolled, label: {es: "Latón y bronce, antes de depurar", eu: "Letoia eta brontzea, gasak araztu aurretik"}, cells: {PM10: 60}}
  - {id: rotary-brass-abated, label: {es: "Latón y bronce, después de depurar", eu: "Letoia eta brontzea, gasak araztu ondoren"}, cells: {PM10: unavailable}}
notes:
  charge:
    es: Cargado con chatarra de cobre y latón, o con cable de cobre aislado.
    eu: Kobre- eta letoi-txatarrarekin edo kobrezko kable isolatuarekin kargatuta.
