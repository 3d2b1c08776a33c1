name: {es: Antorcha de biogás, eu: Biogas-zuzia}
about: {es: Quema al aire el biogás que sobra., eu: Soberako biogasa aire zabalean erretzen du.}
page: current-factors/flares.md
route: ducted
parts:
  gas:
    label: {es: Gas quemado, eu: Erretako gasa}
    burns: [biogas]
    guide: reference
    energy_only: true
  flame:
    table: reference/flares
    stands_for: biogas-flaring
    rows: [{row: refinery, label: &flame {es: Llama, eu: Sugarra}, amount: $gas}]
  carbon:
    table: reference/greenhouse-gases
    stands_for: biogas-flaring
    rows: [{row: biogas, label: *flame, amount: $gas, only: [CO2]}]
example:
  gas: [{fuel: biogas, amount: 100000, unit: Nm3, methane: 65}]
