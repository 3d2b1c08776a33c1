title: {es: Finos habituales en pistas sin pavimentar, eu: Ohiko finak zolatu gabeko errepideetan}
source: {section: "7"}
heading: {es: Pista, eu: Pista}
columns:
  silt: {unit: "%", label: {es: "Finos, s", eu: "Finak, s"}}
rows:
  - {id: plant-road, label: {es: Camino interior (valor de la EPA), eu: Barneko bidea (EPAren balioa)}, cells: {silt: 6.4}}
  - {id: quarry, label: {es: Cantera, eu: Harrobia}, cells: {silt: {value: 14.1, notes: [quarry]}}}
  - {id: sand-pit, label: {es: Extracción de arena, eu: Harea erauztea}, cells: {silt: 4.8}}
corrections:
  quarry:
    status: doubtful
    printed: {es: "14,1 %", eu: "% 14,1"}
    text:
      es: El contenido de finos que la guía da para canteras no está en la tabla de AP-42 de 2006, que trae 10 % y 8,3 %. Se usa el de la guía; es mejor medirlo.
      eu: Gidak harrobietarako ematen duen finen edukia ez dago AP-42ren 2006ko taulan; han % 10 eta % 8,3 ageri dira. Gidakoa erabiltzen da; hobe da neurtzea.
