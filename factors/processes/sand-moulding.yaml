name: {es: Moldeo y machería con arena, eu: Hareazko moldeak eta arrak}
about:
  es: Hace moldes o machos de arena verde, o de arena con resina.
  eu: Harea berdezko edo erretxinadun hareazko moldeak edo arrak egiten ditu.
page: non-ferrous/binders.md#moulding
route: either
parts:
  binders:
    label: {es: Aglomerantes de la arena, eu: Harearen aglomeratzaileak}
    calculator: binder
    several: {es: Aglomerante, eu: Aglomeratzailea}
    add: {es: Añadir un aglomerante, eu: Gehitu aglomeratzaile bat}
    ask:
      binder: {label: {es: "¿Qué aglomerante lleva la arena?", eu: "Zer aglomeratzaile darama hareak?"}}
      kg: {kind: total}
example:
  binders: [{binder: phenolic-urethane, kg: 300000}]
