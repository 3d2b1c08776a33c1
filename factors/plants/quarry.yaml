about:
  es: Cantera o gravera. Arranca piedra, arena o grava a cielo abierto, y la machaca y la criba.
  eu: Harrobia edo legar-hobia. Harria, harea edo legarra aire zabalean erauzi, birrindu eta bahetzen du.
page: non-ippc/quarries.md
at_hand:
  - {es: "Las toneladas arrancadas, tratadas y vendidas, y la humedad del material.", eu: "Erauzitako, tratatutako eta saldutako tonak, eta materialaren hezetasuna."}
  - {es: "El esquema de la planta, con sus trituradoras, cribas y cintas.", eu: "Plantaren eskema, birringailuak, baheak eta zintak ageri direla."}
  - {es: "Los partes de voladura: cuántas hubo, su superficie y el explosivo gastado.", eu: "Leherketen parteak: zenbat izan ziren, zer azaleratakoak, eta zenbat lehergai gastatu zen."}
  - es: Un plano, para medir los caminos y los acopios, y la carga y la tara de los camiones.
    eu: Plano bat, bideak eta pilak neurtzeko, eta kamioien karga eta tara.
  - {es: Las facturas del gasóleo de la maquinaria., eu: Makineriaren gasolioaren fakturak.}
  - es: El viento medio y los días y las horas de lluvia del año, de la estación meteorológica más cercana.
    eu: "Hurbileneko estazio meteorologikoaren urteko datuak: batez besteko haizea, euri-egunak eta euri-orduak."
processes:
  - kind: drilling-blasting
    example: {drilling: wet, tonnes: 400000, blasts: 40, area: 400, explosive: anfo, anfo: 60}
  - kind: bulk-handling
    name: {es: Carga con pala en el frente y en los acopios, eu: Palaz kargatzea frontean eta piletan}
    example: {measure: none, tonnes: 400000, moisture: 2, drops: 2}
  - kind: haul-road
    name: {es: Pista del frente a la planta, eu: Frontetik plantarako pista}
    answers: {surface: unpaved}
    example: {ground: quarry, length: 0.8, tonnes: 400000, load: 40, tare: 30}
  - kind: crushing-line
    example: {water: wet, extraction: none, tonnes: 400000, crushers: three, tertiary_share: 60, screens: 2, belts: 5, fines: none}
  - {kind: fines-plant, point: F1, usual: false}
  - kind: stockpile
    answers: {material: mineral}
    example: {measure: water-spray, area: 1.5}
  - kind: haul-road
    name: {es: Vial de salida, eu: Irteerako bidea}
    answers: {surface: paved}
    example: {dirt: quarry, cleaning: wheel-wash, length: 0.5, tonnes: 380000, load: 25, tare: 15}
  - kind: mobile-machinery
    answers: {fuels: [{fuel: diesel}]}
    example: {}
  - {kind: generator, point: F2, usual: false, answers: {guide: non-ippc, machine: engine}}
example:
  name: {es: Cantera de ejemplo, eu: Adibideko harrobia}
  bills:
    diesel: {amount: 300000, unit: l}
  site: {wind: 3.3, rain_days: 146, rain_hours: 876}
