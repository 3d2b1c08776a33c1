about:
  es: Puerto o terminal. Carga y descarga buques de carbón, minerales, grano, abonos u otros graneles sólidos.
  eu: "Portua edo terminala. Ontzietan solteko gai solidoak kargatzen eta deskargatzen ditu: ikatza, mineralak, zerealak, ongarriak eta abar."
page: diffuse-dust/ports.md
at_hand:
  - {es: "Las toneladas de cada mercancía, y su humedad.", eu: "Salgai bakoitzaren tonak eta hezetasuna."}
  - {es: "Con qué se carga y descarga cada una, y por qué cintas pasa.", eu: "Salgai bakoitza zerekin kargatzen eta deskargatzen den, eta zein zintatatik igarotzen den."}
  - es: Un plano, para medir los caminos y los acopios, y la carga y la tara de los camiones.
    eu: Plano bat, bideak eta pilak neurtzeko, eta kamioien karga eta tara.
  - {es: Las facturas del gasóleo de la maquinaria., eu: Makineriaren gasolioaren fakturak.}
  - es: El viento medio y los días y las horas de lluvia del año, de la estación meteorológica más cercana.
    eu: "Hurbileneko estazio meteorologikoaren urteko datuak: batez besteko haizea, euri-egunak eta euri-orduak."
processes:
  - kind: ship-handling
    example: {system: grab-eco-hopper, tonnes: 800000, moisture: 4}
  - kind: conveyors
    example: {cover: open, tonnes: 800000, transfers: 3, moisture: 4}
  - kind: stockpile
    example: {material: coal, measure: port-watering, area: 3}
  - kind: bulk-handling
    name: {es: Apilado y carga de camiones o vagones, eu: Pilatzea eta kamioiak edo bagoiak kargatzea}
    example: {measure: none, tonnes: 800000, moisture: 4, drops: 2}
  - kind: haul-road
    name: {es: Viales del muelle, eu: Kaiko bideak}
    answers: {surface: paved}
    example: {dirt: measured, silt_loading: 10, cleaning: none, length: 1.2, tonnes: 500000, load: 25, tare: 15}
  - kind: mobile-machinery
    answers: {fuels: [{fuel: diesel}]}
    example: {}
  - {kind: generator, point: F1, usual: false, answers: {guide: non-ippc, machine: engine}}
example:
  name: {es: Terminal de graneles de ejemplo, eu: Adibideko solteko gaien terminala}
  bills:
    diesel: {amount: 150000, unit: l}
  site: {wind: 4.4, rain_hours: 876}
