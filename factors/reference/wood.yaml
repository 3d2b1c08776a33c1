title: {es: Conservación de la madera, eu: Zuraren kontserbazioa}
source: {publication: emep-eea, section: 2.G}
heading: {es: Protector, eu: Babesgarria}
covers: {subject: solvent-loss, route: either}
activities:
  preservative: {unit: kg, usual: consumable, label: {es: Creosota o protector consumido, eu: Kontsumitutako kreosota edo babesgarria}}
columns:
  NMVOC: {unit: g/kg}
  PAH: {unit: mg/kg, notes: [sum]}
rows:
  - id: creosote
    label: {es: Creosota, eu: Kreosota}
    source: {publication: emep-eea, section: 2.G, table: "3-5"}
    cells:
      NMVOC: {typical: 105, low: 70, high: 160}
      PAH: {typical: 2.64, low: 0.5, high: 12.5}
  - id: solvent
    label: {es: En disolvente orgánico, eu: Disolbatzaile organikoduna}
    source: {publication: emep-eea, section: 2.G, table: "3-6"}
    cells: {NMVOC: {typical: 945, low: 900, high: 1000}}
  - id: water
    label: {es: Al agua, eu: Ur-oinarrikoa}
    source: {publication: emep-eea, section: 2.G, table: "3-7"}
    cells: {NMVOC: {typical: 5, low: 0.5, high: 7}}
notes:
  sum:
    es: Es la suma de los cuatro compuestos de E-PRTR, que la copia da por separado. Los extremos se han sumado igual.
    eu: E-PRTRko lau konposatuen batura da; kopiak bereiz ematen ditu. Muturrak ere berdin batu dira.
  uncontrolled:
    es: Se leen como factores sin medidas, porque la fuente da aparte sus eficacias.
    eu: Neurri zuzentzailerik gabeko faktoretzat hartu dira, iturriak eraginkortasunak aparte ematen baititu.
