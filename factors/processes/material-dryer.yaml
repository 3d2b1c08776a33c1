name: {es: "Secador de lodos, residuos u óxidos", eu: "Lohien, hondakinen edo oxidoen lehorgailua"}
about:
  es: Seca la materia prima o el producto con aire caliente, que arrastra polvo.
  eu: Lehengaia edo produktua aire beroarekin lehortzen du, eta aireak hautsa eramaten du.
page: non-ferrous/zinc.md#other-stages
route: ducted
abated_by: abatement
asks:
  abatement:
    label: {es: "¿Cómo se depura su aire?", eu: "Nola arazten da airea?"}
    options:
      bag-filter: {es: Filtro de mangas, eu: Mahuka-iragazkia}
      precipitator: {es: Electrofiltro, eu: Elektroiragazkia}
      other: {es: Otra depuración, eu: Beste arazketa bat}
      none: {es: No se depura, eu: Ez da arazten}
  no_burner:
    label: {es: "No quema combustible: usa vapor, electricidad o calor recuperado", eu: "Ez du erregairik erretzen: lurruna, elektrizitatea edo berreskuratutako beroa erabiltzen du"}
parts:
  burner:
    label: {es: Quemador, eu: Erregailua}
    when: {no_burner: false}
    burns: [natural-gas, lpg, gas-oil, fuel-oil]
    guide: non-ferrous
  dust:
    label: {es: Secado, eu: Lehortzea}
    subject: drying
example:
  abatement: bag-filter
  burner: [{fuel: natural-gas, amount: 3000000, unit: kWh-gross}]
