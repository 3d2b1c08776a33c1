name: {es: Horno Waelz, eu: Waelz labea}
about:
  es: Saca óxido de zinc del polvo de acería, con coque, en un horno rotativo.
  eu: Altzairutegiko hautsetik zink oxidoa ateratzen du, kokearekin, labe birakari batean.
page: non-ferrous/zinc.md#waelz
route: ducted
abated_by: abatement
asks:
  abatement:
    label: {es: "¿Cómo se depuran sus humos?", eu: "Nola arazten dira keak?"}
    options:
      bag-filter: {es: Filtro de mangas, eu: Mahuka-iragazkia}
      precipitator: {es: Electrofiltro, eu: Elektroiragazkia}
      other: {es: Otra depuración, eu: Beste arazketa bat}
      none: {es: No se depuran, eu: Ez dira arazten}
  has_support:
    label: {es: "Quema otro combustible, por ejemplo al arrancar", eu: "Beste erregai bat ere erretzen du, abiaraztean adibidez"}
parts:
  coke:
    label: {es: Coque de la carga, eu: Kargako kokea}
    burns: [coke]
    guide: reference
    energy_only: true
  # A boiler's other factors do not fit a reducing kiln. These are the IPCC's for any manufacturing industry.
  carbon:
    table: reference/greenhouse-gases
    rows:
      - {row: coke, amount: $coke, label: {es: Coque, eu: Kokea}}
  support:
    label: {es: Combustible de apoyo, eu: Erregai osagarria}
    when: {has_support: true}
    burns: [natural-gas, lpg, gas-oil, fuel-oil]
    guide: non-ferrous
  kiln:
    label: {es: Gases del horno, eu: Labeko gasak}
    subject: waelz
cautions:
  - text:
      es: El CO₂ del coque supone que se quema todo su carbono, y no incluye el de los carbonatos de la carga. Un balance de masas es más exacto.
      eu: Kokearen CO₂-a kalkulatzeko, karbono guztia erretzen dela jotzen da, eta kargako karbonatoen CO₂-a ez da sartzen. Masa-balantzea zehatzagoa da.
example:
  abatement: precipitator
  coke: [{fuel: coke, amount: 18000, unit: t}]
