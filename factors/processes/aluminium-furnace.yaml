name: {es: Horno de fusión de aluminio, eu: Aluminioa urtzeko labea}
about:
  es: Funde o mantiene el aluminio. Incluye su quemador, el tratamiento del metal y la colada.
  eu: Aluminioa urtzen edo bero mantentzen du. Erregailua, metalaren tratamendua eta galdaketa ere hemen sartzen dira.
page: non-ferrous/aluminium.md#furnace
route: ducted
abated_by: abatement
asks:
  furnace:
    label: {es: "¿Qué horno es?", eu: "Zer labe mota da?"}
    options:
      reverberatory: {es: De reverbero, eu: Erreberbero-labea}
      crucible: {es: De crisol, eu: Arrago-labea}
      other: {es: "Rotativo, torre fusora u otro", eu: "Birakaria, urtze-dorrea edo beste bat"}
  abatement:
    label: {es: "¿Cómo se depuran sus humos?", eu: "Nola arazten dira keak?"}
    options:
      bag-filter: {es: Filtro de mangas, eu: Mahuka-iragazkia}
      afterburner: {es: Postcombustión y filtro de mangas, eu: Errekuntza osagarria eta mahuka-iragazkia}
      precipitator: {es: Electrofiltro, eu: Elektroiragazkia}
      other: {es: Otra depuración, eu: Beste arazketa bat}
      none: {es: No se depuran, eu: Ez dira arazten}
  electric:
    label: {es: "Es eléctrico: no quema combustible", eu: "Elektrikoa da: ez du erregairik erretzen"}
  passes_on:
    label: {es: Su metal pasa a otro horno antes de colarse, eu: "Metala beste labe batera pasatzen da, galdatu aurretik"}
    hint: {es: Así la colada se cuenta una sola vez., eu: "Horrela, galdaketa behin bakarrik zenbatzen da."}
  chlorination:
    label: {es: Se inyecta cloro para quitar el magnesio, eu: Kloroa injektatzen da magnesioa kentzeko}
  hexachloroethane:
    label: {es: Se desgasifica con pastillas de hexacloroetano, eu: Hexakloroetano-pastillekin desgasifikatzen da}
  tonnes:
    label: {es: Aluminio fundido en el año, eu: Urtean urtutako aluminioa}
    unit: t
  chlorine:
    label: {es: Cloro utilizado en el año, eu: Urtean erabilitako kloroa}
    unit: t
    when: {chlorination: true}
  cover_gas:
    label: {es: SF₆ consumido como gas de cobertura, eu: Estaldura-gas gisa kontsumitutako SF₆-a}
    unit: kg
    optional: true
    folded: true
  lost_foam:
    label: {es: Piezas coladas con modelo evaporable, eu: Eredu lurrungarriarekin galdatutako piezak}
    unit: t
    optional: true
    folded: true
parts:
  burner:
    label: {es: Quemador, eu: Erregailua}
    when: {electric: false}
    burns: [natural-gas, lpg, gas-oil, fuel-oil]
    guide: non-ferrous
  dust:
    stage: &melting {es: Fusión, eu: Urtzea}
    table: non-ferrous/aluminium-dust
    amount: $tonnes
    rows:
      - {row: reverberatory-uncontrolled, when: {furnace: reverberatory, abatement: none}}
      - {row: reverberatory-filter, when: {furnace: reverberatory, abatement: [bag-filter, afterburner]}}
      - {row: reverberatory-precipitator, when: {furnace: reverberatory, abatement: precipitator}}
      - {row: crucible-uncontrolled, when: {furnace: crucible, abatement: none}}
  lead:
    stage: *melting
    table: non-ferrous/aluminium-lead
    rows:
      - {row: reverberatory-filter, amount: $tonnes, when: {furnace: reverberatory, abatement: [bag-filter, afterburner]}}
  organics:
    stage: *melting
    table: non-ferrous/aluminium-nmvoc
    amount: $tonnes
    activity: metal
    rows:
      - {row: reverberatory, when: {furnace: reverberatory}}
      - {row: crucible, when: {furnace: crucible}}
  dioxins:
    stage: *melting
    table: non-ferrous/aluminium-dioxins
    rows:
      - {row: melting, when: {abatement: afterburner}}
  # The guide has no row for these furnaces. The reference's dust is unabated. Behind an afterburner the guide has dioxins.
  other_furnace:
    stage: *melting
    when: {furnace: other}
    table: reference/aluminium
    amount: $tonnes
    emits: [{pollutants: [HF]}]
    rows:
      - {row: secondary, when: {abatement: none}, only: [TSP, PM10, PCDD-F]}
      - {row: secondary, when: {abatement: [bag-filter, precipitator, other]}, only: [PCDD-F]}
  demagging:
    when: {chlorination: true}
    table: non-ferrous/aluminium-dust
    amount: $chlorine
    rows:
      - {row: chlorination-filter, when: {abatement: [bag-filter, afterburner]}}
      - {row: chlorination-uncontrolled, when: {abatement: [none, precipitator, other]}}
  special:
    table: non-ferrous/aluminium-special
    rows:
      - {row: hexachloroethane, amount: $tonnes, when: {hexachloroethane: true}}
      - {row: cover-gas, amount: $cover_gas}
  # Casting is away from the furnace, so a measurement of the furnace's stack does not stand for it.
  casting:
    when: {passes_on: false}
    route: diffuse
    table: non-ferrous/aluminium-nmvoc
    rows:
      - {row: casting, amount: $tonnes, activity: metal}
  lost_foam_casting:
    route: diffuse
    table: non-ferrous/aluminium-special
    rows:
      - {row: evaporative-pattern, amount: $lost_foam}
cautions:
  - when: {chlorination: true, abatement: [precipitator, other]}
    text:
      es: La guía no da el polvo de la cloración con esa depuración. Se cuenta como sin depurar, así que puede ser mucho menos.
      eu: Gidak ez du esaten klorazioak zenbat hauts sortzen duen arazketa horrekin. Arazketarik ez balego bezala kalkulatzen da; beraz, benetako emisioa askoz txikiagoa izan daiteke.
example:
  furnace: reverberatory
  abatement: bag-filter
  tonnes: 12000
  burner: [{fuel: natural-gas, amount: 11500000, unit: kWh-gross}]
