about:
  es: Parque de graneles. Recibe, guarda a la intemperie y expide carbón, minerales o productos metálicos.
  eu: Solteko gaien parkea. Ikatza, mineralak edo produktu metalikoak jaso, aire zabalean gorde eta kanpora bidaltzen ditu.
page: diffuse-dust/storage-yards.md
at_hand:
  - {es: "Las toneladas de cada material, y su humedad.", eu: "Material bakoitzaren tonak eta hezetasuna."}
  - es: Un plano, para medir los caminos y los acopios, y la carga y la tara de los camiones.
    eu: Plano bat, bideak eta pilak neurtzeko, eta kamioien karga eta tara.
  - {es: Las facturas del gasóleo de la maquinaria., eu: Makineriaren gasolioaren fakturak.}
  - es: El viento medio y los días y las horas de lluvia del año, de la estación meteorológica más cercana.
    eu: "Hurbileneko estazio meteorologikoaren urteko datuak: batez besteko haizea, euri-egunak eta euri-orduak."
processes:
  - kind: stockpile
    example: {material: metal, measure: windbreak, area: 2}
  - kind: bulk-handling
    example: {measure: water-spray, tonnes: 200000, moisture: 2, drops: 2}
  - {kind: conveyors, usual: false}
  - kind: haul-road
    example: {surface: unpaved, ground: plant-road, length: 0.3, tonnes: 400000, load: 25, tare: 15}
  - kind: mobile-machinery
    answers: {fuels: [{fuel: diesel}]}
    example: {}
  - {kind: crushing-line, usual: false}
  - {kind: ship-handling, usual: false}
example:
  name: {es: Parque de graneles de ejemplo, eu: Adibideko solteko gaien parkea}
  bills:
    diesel: {amount: 40000, unit: l}
  site: {wind: 3.3, rain_days: 146}
