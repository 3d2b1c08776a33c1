title: {es: Pintado de buques, eu: Ontziak pintatzea}
source: {section: 8.2–8.3, table: "19"}
heading: {es: Caso, eu: Kasua}
alternatives: true
# Section 8.1: spraying gives off particles too, mostly in the open but sometimes in a closed shop.
covers: {subject: solvent-loss, route: either, emits: [PM10]}
activities:
  paint: {unit: kg, usual: consumable, label: {es: Pintura consumida, eu: Kontsumitutako pintura}}
  area: {unit: m2, usual: painted-area, label: {es: Superficie pintada, eu: Pintatutako azalera}}
columns:
  NMVOC: {}
rows:
  - group: {es: Por pintura, eu: Pinturaren arabera}
  - id: uncontrolled
    label: {es: Sin control, eu: Kontrolik gabe}
    notes: [origin]
    cells: {NMVOC: {value: 750, unit: g/kg, quality: C, notes: [too-high]}}
  - id: improved
    label: {es: Con mejor transferencia y formulación, eu: Transferentzia eta formulazio hobearekin}
    controlled: true
    notes: [origin]
    cells: {NMVOC: {value: 338, unit: g/kg, quality: E}}
  - group: {es: Por superficie, eu: Azaleraren arabera}
  - id: area-medium-ships
    label: {es: "Buques medianos, pintura con un 30–40 % de disolvente", eu: "Ontzi ertainak, % 30–40 disolbatzaile duen pintura"}
    notes: [from-text]
    covers: {reference: {area: [reference/ship-coating/boats]}}
    cells: {NMVOC: {value: 150, unit: g/m2, method: E}}
  - id: area-germany
    label: {es: "Alemania, pintura con un 20–25 % de disolvente", eu: "Alemania, % 20–25 disolbatzaile duen pintura"}
    notes: [from-text]
    covers: {reference: {area: [reference/ship-coating/boats]}}
    cells: {NMVOC: {value: 100, unit: g/m2, method: E}}
notes:
  origin:
    es: De Corinair (aplicación de pintura). El documento de referencia de la EPA los repite.
    eu: Corinairretik hartuak (pintura aplikatzea). EPAren erreferentziazko dokumentuak errepikatu egiten ditu.
  from-text:
    es: Las cifras por superficie no están en la tabla 19. El texto de la guía las da como aproximadas, para todos los COV y sin decir si cada capa cuenta como otra superficie. Por eso llevan el código E.
    eu: Azaleraren araberako zifrak ez daude 19. taulan. Gidako testuak gutxi gorabeherako balio gisa ematen ditu, KOL guztietarako, eta ez du esaten geruza bakoitza aparteko azaleratzat hartzen den. Horregatik dute Z (E) kodea.
    warn: true
corrections:
  too-high:
    status: doubtful
    printed: 750 g/kg
    text:
      es: El factor sin control es más o menos el doble del 30–40 % de disolvente que la propia guía atribuye a la pintura naval. Se usa como está impreso. Compáralo con el cálculo por superficie o con un plan de gestión de disolventes.
      eu: Gidaren beraren arabera, ontzi-pinturak % 30–40 disolbatzaile du, eta kontrolik gabeko faktorea horren bikoitza da, gutxi gorabehera. Gidan dagoen bezala erabiltzen da. Alderatu azaleraren araberako kalkuluarekin edo disolbatzaileak kudeatzeko plan batekin.
