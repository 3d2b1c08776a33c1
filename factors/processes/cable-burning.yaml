name: {es: Quemado de cables, eu: Kableak erretzea}
about:
  es: Quema el aislante de los cables de cobre antes de fundirlos.
  eu: Kobrezko kableen isolatzailea erretzen du, kobrea urtu aurretik.
page: non-ferrous/copper.md#other-stages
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
  tonnes:
    label: {es: Cable cargado en el año, eu: Urtean kargatutako kablea}
    unit: t
parts:
  burner:
    label: {es: Quemador, eu: Erregailua}
    burns: [natural-gas, lpg, gas-oil, fuel-oil]
    guide: non-ferrous
  insulation:
    stage: {es: Aislante, eu: Isolatzailea}
    table: non-ferrous/copper-nmvoc
    # The guide gives only NMVOC. It names these for furnaces that burn the same insulation.
    emits: [{pollutants: [PM10, HCl, PCDD-F]}]
    rows:
      - {row: wire-burning, amount: $tonnes}
example:
  abatement: bag-filter
  tonnes: 2000
  burner: [{fuel: natural-gas, amount: 900000, unit: kWh-gross}]
