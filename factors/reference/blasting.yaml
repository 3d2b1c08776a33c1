title: {es: Constantes de la ecuación de las voladuras, eu: Leherketen ekuazioaren konstanteak}
source: {publication: ap-42, section: "11.9", table: 11.9-2}
heading: {es: Constante, eu: Konstantea}
columns:
  value: {label: {es: Valor, eu: Balioa}}
rows:
  - {id: scale, label: {es: Factor de base, eu: Oinarrizko faktorea}, cells: {value: {value: 0.00022, unit: kg, notes: [editions]}}}
  - {id: exponent, label: {es: Exponente de la superficie, eu: Azaleraren berretzailea}, cells: {value: 1.5}}
  - {id: pm10-share, label: {es: Fracción de PM10, eu: PM10 frakzioa}, cells: {value: 0.52}}
  - {id: depth, label: {es: Profundidad máxima, eu: Gehienezko sakonera}, cells: {value: {value: 21, unit: m}}}
notes:
  read-in:
    es: El factor de base es el de la edición de 1998, leído en un inventario chileno de 2015. El exponente coincide en él y en la guía de minerales del distrito de Mojave (1999), que da también la profundidad, de 70 pies.
    eu: Oinarrizko faktorea 1998ko ediziokoa da, Txileko 2015eko inbentario batean irakurria. Berretzailea berdina da hartan eta Mojave barrutiko mineralen gidan (1999); azken horrek ematen du sakonera ere, 70 oinekoa.
corrections:
  editions:
    status: doubtful
    printed: 0,00022 kg, m² (1998); 0,0005 lb, ft² (1995)
    text:
      es: Se usa la ecuación de las voladuras de 1998, leída en un solo documento. La de 1995 da 36 veces más polvo. Las dos se midieron en minas de carbón, no en canteras.
      eu: Leherketen 1998ko ekuazioa erabiltzen da, dokumentu bakar batean irakurria. 1995ekoarekin 36 aldiz hauts gehiago ateratzen da. Biak ikatz-meategietan neurtu ziren, ez harrobietan.
