title: {es: Compuestos volátiles que escapan del agua residual, eu: Hondakin-uretatik ihes egiten duten konposatu lurrunkorrak}
source: {section: "5.3", table: "11"}
heading: {es: Instalación, eu: Instalazioa}
unit: kg/kg
method: E
# Section 5.2: they evaporate from the water's surface.
covers: {subject: water-volatiles, route: diffuse}
activities:
  DCM: {unit: kg, label: {es: Diclorometano que entra con el agua, eu: Urarekin sartzen den diklorometanoa}}
  benzene: {unit: kg, label: {es: Benceno que entra con el agua, eu: Urarekin sartzen den bentzenoa}}
columns:
  DCM: {activity: DCM}
  benzene: {activity: benzene}
rows:
  - id: unaerated
    label: {es: "Rejas, bombas y lecho de grava sin airear (300.000 m³/día)", eu: "Saretak, ponpak eta aireztatu gabeko legar-ohantzea (300.000 m³/egun)"}
    cells: {DCM: 0.014, benzene: 0.063}
  - id: aerated
    label: {es: Lecho de grava aireado (270.000 m³/día), eu: Legar-ohantze aireztatua (270.000 m³/egun)}
    cells: {DCM: 0.026, benzene: 0.067}
notes:
  origin:
    es: Del inventario australiano NPI, que no dice si las plantas eran urbanas o industriales.
    eu: Australiako NPI inbentariotik hartuak; inbentarioak ez du esaten instalazioak hirikoak ala industriakoak ziren.
corrections:
  per-compound:
    status: doubtful
    printed: kg/kg agua residual
    text:
      es: Por kilo de agua, una planta de 300.000 m³ diarios emitiría 18.900 t de benceno al día, y eso es imposible. Aquí el factor se aplica a cada kilo del compuesto que entra con el agua. Esa lectura no está confirmada, y lleva el código E.
      eu: Faktorea ur-kilo bakoitzeko balitz, eguneko 300.000 m³-ko instalazio batek 18.900 t bentzeno isuriko lituzke egunean, eta hori ezinezkoa da. Hemen, urarekin sartzen den konposatuaren kilo bakoitzari aplikatzen zaio faktorea. Irakurketa hori ez dago berretsita, eta Z (E) kodea du.
