name: {es: Horno de destilación de zinc, eu: Zinka destilatzeko labea}
about:
  es: Evapora el zinc para refinarlo o para hacer óxido. Incluye su quemador.
  eu: Zinka lurruntzen du, fintzeko edo oxidoa egiteko. Erregailua ere hemen sartzen da.
page: non-ferrous/zinc.md#other-stages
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
parts:
  burner:
    label: {es: Quemador, eu: Erregailua}
    when: {electric: false}
    burns: [natural-gas, lpg, gas-oil, fuel-oil]
    guide: non-ferrous
  # The reference is per tonne of a plant's product, and the melting furnace has taken it.
  distillation:
    label: {es: Destilación, eu: Destilazioa}
    subject: zinc-distillation
example:
  abatement: bag-filter
  burner: [{fuel: natural-gas, amount: 12000000, unit: kWh-gross}]
