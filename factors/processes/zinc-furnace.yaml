name: {es: Horno de fusión de zinc, eu: Zinka urtzeko labea}
about:
  es: Funde matas, cenizas, espumas o chatarra de zinc. Incluye su quemador.
  eu: Zinkaren matak, errautsak, aparrak edo txatarra urtzen ditu. Erregailua ere hemen sartzen da.
page: non-ferrous/zinc.md#furnace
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
  electric:
    label: {es: "Es eléctrico: no quema combustible", eu: "Elektrikoa da: ez du erregairik erretzen"}
  tonnes:
    label: {es: Zinc producido en el año, eu: Urtean ekoitzitako zinka}
    hint: {es: Sirve para ver qué conviene medir., eu: Zer neurtzea komeni den ikusteko balio du.}
    unit: t
parts:
  burner:
    label: {es: Quemador, eu: Erregailua}
    when: {electric: false}
    burns: [natural-gas, lpg, gas-oil, fuel-oil]
    guide: non-ferrous
  # The guide has no factor for zinc, so these only screen its gaps.
  melting:
    stage: {es: Fusión, eu: Urtzea}
    table: reference/zinc
    amount: $tonnes
    only: [TSP, PM10, As, Cd, Pb, Zn, PCDD-F]
    rows:
      - {row: average, when: {abatement: [bag-filter, precipitator, other]}}
      - {row: unabated, when: {abatement: none}}
example:
  abatement: bag-filter
  tonnes: 20000
  burner: [{fuel: natural-gas, amount: 7000000, unit: kWh-gross}]
