name: {es: Granallado de piezas, eu: Piezak granailatzea}
about:
  es: Limpia las piezas fundidas con un chorro de granalla.
  eu: Galdatutako piezak granaila-zorrotadaz garbitzen ditu.
page: non-ferrous/aluminium.md#other-stages
route: ducted
abated_by: abatement
asks:
  abrasive:
    label: {es: "¿De qué es la granalla?", eu: "Zerezkoa da granaila?"}
    options:
      steel: {es: De acero, eu: Altzairuzkoa}
      other: {es: De otro material, eu: Beste material batekoa}
  abatement:
    label: {es: "¿Cómo se depura su aire?", eu: "Nola arazten da airea?"}
    options:
      bag-filter: {es: Filtro de mangas, eu: Mahuka-iragazkia}
      other: {es: Otra depuración, eu: Beste arazketa bat}
      none: {es: No se depura, eu: Ez da arazten}
  shot:
    label: {es: Granalla gastada en el año, eu: Urtean gastatutako granaila}
    unit: t
    when: {abrasive: steel, abatement: bag-filter}
parts:
  filtered:
    stage: {es: Granallado, eu: Granailatzea}
    table: non-ferrous/aluminium-dust
    rows:
      - {row: shot-blasting-filter, amount: $shot, when: {abrasive: steel, abatement: bag-filter}}
  other:
    unless: filtered
    subject: shot-blasting
example: {abrasive: steel, abatement: bag-filter, shot: 40}
