name: {es: Molienda y secado de finos, eu: Finak ehotzea eta lehortzea}
about:
  es: Muele, clasifica, seca o ensila mineral en polvo, en equipos cerrados.
  eu: Mineral-hautsa ehotzen, sailkatzen, lehortzen edo siloetan gordetzen du, ekipo itxietan.
page: non-ippc/quarries.md#factors
route: ducted
abated_by: abatement
asks:
  abatement:
    label: {es: "¿Cómo se depura su aire?", eu: "Nola arazten da airea?"}
    options:
      bag-filter: {es: Filtro de mangas, eu: Mahuka-iragazkia}
      other: {es: Otra depuración, eu: Beste arazketa bat}
      none: {es: No se depura, eu: Ez da arazten}
  tonnes:
    label: {es: Finos tratados en el año, eu: Urtean tratatutako finak}
    unit: t
    when: {abatement: bag-filter}
  ground:
    label: {es: Se muelen en seco, eu: Lehorrean ehotzen dira}
    default: true
    when: {abatement: bag-filter}
  screened:
    label: {es: Se criban o clasifican en seco, eu: Lehorrean bahetzen edo sailkatzen dira}
    default: true
    when: {abatement: bag-filter}
  stored:
    label: {es: Se guardan en silos, eu: Siloetan gordetzen dira}
    default: true
    when: {abatement: bag-filter}
  dried:
    label: {es: Pasan por un secadero con quemador, eu: Erregailudun lehorgailu batetik igarotzen dira}
parts:
  filtered:
    table: non-ippc/quarries
    when: {abatement: bag-filter}
    amount: $tonnes
    rows:
      - {row: fines-grinding-filter, when: {ground: true}}
      - {row: fines-screening-filter, when: {screened: true}}
      - {row: fines-drying-filter, when: {dried: true}}
      - {row: fines-storage-filter, when: {stored: true}}
  unfiltered:
    when: {abatement: [other, none]}
    subject: quarrying
    route: ducted
  # The guide has no row for a dryer. Its nearest is a boiler or burner.
  burner:
    label: {es: Quemador del secadero, eu: Lehorgailuaren erregailua}
    when: {dried: true}
    burns: [natural-gas, gas-oil, fuel-oil, lpg]
    guide: non-ippc
cautions:
  - when: {dried: true, abatement: bag-filter}
    text:
      es: Si el combustible da partículas, se suman sin descontar el filtro. Una medición de la chimenea sustituye a estas y a las del secado.
      eu: Erregaiak partikulak sortzen baditu, osorik batzen dira, iragazkiak atxikitakoa kendu gabe. Tximiniako neurketak partikula horiek eta lehorketakoak ordezten ditu.
example: {abatement: bag-filter, tonnes: 30000}
