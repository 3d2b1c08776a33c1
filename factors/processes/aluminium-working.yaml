name: {es: "Laminación, hoja fina o latas", eu: "Ijezketa, xafla mehea edo latak"}
about:
  es: Lamina el aluminio, o lo convierte en hoja fina o en latas.
  eu: Aluminioa ijezten du, edo xafla mehe edo lata bihurtzen du.
page: non-ferrous/aluminium.md#other-stages
route: either
asks:
  work:
    label: {es: "¿Qué hace esta línea?", eu: "Zer egiten du lerro honek?"}
    options:
      rolling: {es: Lamina, eu: Ijetzi egiten du}
      foil: {es: Transforma hoja fina, eu: Xafla mehea eraldatzen du}
      cans: {es: Fabrica latas, eu: Latak egiten ditu}
  tonnes:
    label: {es: Aluminio trabajado en el año, eu: Urtean landutako aluminioa}
    unit: t
parts:
  organics:
    table: non-ferrous/aluminium-nmvoc
    amount: $tonnes
    activity: metal
    rows:
      - {row: rolling, when: {work: rolling}}
      - {row: foil-converting, when: {work: foil}}
      - {row: can-making, when: {work: cans}}
example: {work: rolling, tonnes: 20000}
