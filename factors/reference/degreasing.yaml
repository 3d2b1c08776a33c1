title: {es: Desengrase con disolvente, eu: Disolbatzailez koipegabetzea}
source: {publication: emep-eea, section: 2.D.3.e}
heading: {es: Caso, eu: Kasua}
unit: g/kg
abatement: true
covers: {subject: solvent-loss, route: either}
activities:
  product: {unit: kg, usual: consumable, label: {es: Producto de limpieza consumido, eu: Kontsumitutako garbiketa-produktua}}
columns:
  NMVOC: {}
rows:
  - id: average
    label: {es: Media de todas las técnicas, eu: Teknika guztien batez bestekoa}
    source: {publication: emep-eea, section: 2.D.3.e, table: "3-1"}
    controlled: true
    cells: {NMVOC: {typical: 460, low: 20, high: 700}}
  - id: uncontrolled
    label: {es: Sin medidas, eu: Neurri zuzentzailerik gabe}
    source: {publication: emep-eea, section: 2.D.3.e, table: "3-2"}
    cells: {NMVOC: {typical: 710, low: 600, high: 900, notes: [unnamed]}}
corrections:
  unnamed:
    status: doubtful
    printed: {es: "Tabla 3-2, sin tecnología", eu: "3-2 taula, teknologiarik gabe"}
    text:
      es: La copia no dice de qué máquina es el factor alto del desengrase. Se lee como el de una sin medidas, porque viene del mismo estudio que las eficacias.
      eu: Kopiak ez du esaten koipegabetzearen faktore altua zer makinarena den. Neurri zuzentzailerik gabeko makina batena dela ulertu da, eraginkortasunen azterlan beretik baitator.
