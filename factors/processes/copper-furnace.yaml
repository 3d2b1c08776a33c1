name: {es: Horno de cobre o de sus aleaciones, eu: Kobrearen edo haren aleazioen labea}
about:
  es: Funde, mantiene, convierte o afina cobre, latón o bronce. Incluye su combustible.
  eu: Kobrea, letoia edo brontzea urtzen, bero mantentzen, bihurtzen edo fintzen du. Erregaia ere hemen sartzen da.
page: non-ferrous/copper.md#furnace
route: ducted
abated_by: abatement
asks:
  furnace:
    label: {es: "¿Qué horno es?", eu: "Zer labe mota da?"}
    options:
      cupola: {es: "Cubilote o de cuba, con coque", eu: "Kubilotea edo upel-labea, kokearekin"}
      shaft: {es: "De cuba, con quemadores", eu: "Upel-labea, erregailuekin"}
      reverberatory: {es: De reverbero, eu: Erreberbero-labea}
      rotary: {es: Rotativo, eu: Labe birakaria}
      crucible: {es: "De crisol, con quemador", eu: "Arrago-labea, erregailuarekin"}
      electric-crucible: {es: "De crisol, con resistencias", eu: "Arrago-labea, erresistentziekin"}
      induction: {es: De inducción, eu: Indukzio-labea}
      arc: {es: De arco eléctrico, eu: Arku elektrikoko labea}
      other: {es: Otro horno con quemador, eu: Erregailua duen beste labe bat}
  charge:
    label: {es: "¿Qué se carga, sobre todo?", eu: "Zer kargatzen da, batez ere?"}
    options:
      pure: {es: "Solo cátodos o cobre del 99,9 % o más", eu: "Katodoak edo kobre purua (% 99,9 edo gehiago) bakarrik"}
      copper: {es: Chatarra de cobre o cobre sin afinar, eu: Kobre-txatarra edo findu gabeko kobrea}
      wire: {es: Cable con su aislante, eu: Isolatzailea duen kablea}
      brass: {es: "Latón, solo o con cobre", eu: "Letoia, bakarrik edo kobrearekin"}
      bronze: {es: Bronce, eu: Brontzea}
      leaded: {es: Una aleación con más plomo que cobre, eu: Kobrea baino berun gehiago duen aleazioa}
      other: {es: "Escorias, cenizas u otra carga", eu: "Zepak, errautsak edo beste karga bat"}
  abatement:
    label: {es: "¿Cómo se depuran sus humos?", eu: "Nola arazten dira keak?"}
    options:
      bag-filter: {es: Filtro de mangas, eu: Mahuka-iragazkia}
      precipitator: {es: Electrofiltro, eu: Elektroiragazkia}
      other: {es: Otra depuración, eu: Beste arazketa bat}
      none: {es: No se depuran, eu: Ez dira arazten}
  afterburner:
    label: {es: Sus humos pasan por una postcombustión, eu: Keak errekuntza osagarritik pasatzen dira}
    when: {furnace: cupola}
  scrubber:
    label: {es: Sus humos pasan por un lavador de alta energía, eu: Keak energia handiko garbigailu batetik pasatzen dira}
    when: {furnace: cupola}
  has_support:
    label: {es: Quema también gas o un combustible líquido, eu: Gasa edo erregai likidoren bat ere erretzen du}
    when: {furnace: cupola}
  tonnes:
    label: {es: Material cargado en el año, eu: Urtean kargatutako materiala}
    hint: {es: Sin el combustible ni la caliza., eu: Erregaia eta kareharria kontatu gabe.}
    unit: t
  produced:
    label: {es: Metal producido en el año, eu: Urtean ekoitzitako metala}
    unit: t
    when: {furnace: reverberatory, abatement: none, charge: [brass, bronze, leaded]}
  coke:
    label: {es: Coque gastado en el año, eu: Urtean gastatutako kokea}
    unit: t
    usual: furnace-fuel
    when: {furnace: cupola}
  coal:
    label: {es: Carbón gastado en el año, eu: Urtean gastatutako ikatza}
    hint: &or-zero {es: "Si no se usa, escribe 0.", eu: "Erabiltzen ez bada, idatzi 0."}
    unit: t
    usual: furnace-fuel
    when: {furnace: cupola}
  limestone:
    label: {es: Caliza gastada en el año, eu: Urtean gastatutako kareharria}
    hint: *or-zero
    unit: t
    usual: furnace-fuel
    when: {furnace: cupola}
parts:
  burner:
    label: {es: Quemador, eu: Erregailua}
    when: {furnace: [shaft, reverberatory, rotary, crucible, other]}
    burns: [natural-gas, lpg, gas-oil, fuel-oil]
    guide: non-ferrous
  support:
    label: {es: Combustible de apoyo, eu: Erregai osagarria}
    when: {has_support: true}
    burns: [natural-gas, lpg, gas-oil, fuel-oil]
    guide: non-ferrous
  cupola:
    label: {es: Cubilote, eu: Kubilotea}
    stage: &melting {es: Fusión, eu: Urtzea}
    when: {furnace: cupola}
    calculator: cupola
    set: {coke: $coke, coal: $coal, limestone: $limestone, afterburner: $afterburner, scrubber: $scrubber}
  dust:
    stage: *melting
    table: non-ferrous/copper-dust
    amount: $tonnes
    rows:
      - {row: cupola-wire-uncontrolled, when: {furnace: cupola, charge: wire, abatement: none}}
      - {row: cupola-wire-precipitator, when: {furnace: cupola, charge: wire, abatement: precipitator}}
      - {row: cupola-scrap-uncontrolled, when: {furnace: cupola, charge: [copper, brass], abatement: none}}
      - {row: cupola-scrap-precipitator, when: {furnace: cupola, charge: [copper, brass], abatement: precipitator}}
      - {row: reverberatory-copper-uncontrolled, when: {furnace: reverberatory, charge: [pure, copper], abatement: none}}
      - {row: reverberatory-copper-filter, when: {furnace: reverberatory, charge: [pure, copper], abatement: bag-filter}}
      - {row: reverberatory-brass-uncontrolled, when: {furnace: reverberatory, charge: [brass, bronze], abatement: none}}
      - {row: reverberatory-brass-filter, when: {furnace: reverberatory, charge: [brass, bronze], abatement: bag-filter}}
      - {row: crucible-brass-uncontrolled, when: {furnace: [crucible, electric-crucible], charge: [brass, bronze], abatement: none}}
      - {row: crucible-brass-precipitator, when: {furnace: [crucible, electric-crucible], charge: [brass, bronze], abatement: precipitator}}
      - {row: arc-copper-uncontrolled, when: {furnace: arc, charge: [pure, copper], abatement: none}}
      - {row: arc-copper-filter, when: {furnace: arc, charge: [pure, copper], abatement: bag-filter}}
      - {row: arc-brass-uncontrolled, when: {furnace: arc, charge: [brass, bronze], abatement: none}}
      - {row: arc-brass-filter, when: {furnace: arc, charge: [brass, bronze], abatement: bag-filter}}
      - {row: induction-copper-uncontrolled, when: {furnace: induction, charge: [pure, copper], abatement: none}}
      - {row: induction-copper-filter, when: {furnace: induction, charge: [pure, copper], abatement: bag-filter}}
      - {row: induction-brass-uncontrolled, when: {furnace: induction, charge: [brass, bronze], abatement: none}}
      - {row: induction-brass-filter, when: {furnace: induction, charge: [brass, bronze], abatement: bag-filter}}
      - {row: rotary-brass-uncontrolled, when: {furnace: rotary, charge: [brass, bronze], abatement: none}}
      - {row: rotary-brass-precipitator, when: {furnace: rotary, charge: [brass, bronze], abatement: precipitator}}
  # The reference is abated, so it says nothing of a furnace with no abatement. Behind a bag filter the guide has lead.
  other_dust:
    stage: *melting
    unless: dust
    when: {abatement: [bag-filter, precipitator, other]}
    table: reference/copper
    amount: $tonnes
    rows:
      - {row: secondary, only: [TSP, PM10]}
      - {row: secondary, only: [As, Cd, Cu], when: {charge: &impure [copper, wire, brass, bronze, leaded, other]}}
      - {row: secondary, only: [Pb], when: {charge: *impure, abatement: [precipitator, other]}}
  lead:
    stage: *melting
    when: {charge: *impure}
    table: non-ferrous/copper-lead
    rows:
      - {row: filter, amount: $tonnes, when: {abatement: bag-filter}}
      - {row: high-lead, amount: $produced, when: {furnace: reverberatory, abatement: none, charge: leaded}}
      - {row: brass, amount: $produced, when: {furnace: reverberatory, abatement: none, charge: brass}}
      - {row: other-alloys, amount: $produced, when: {furnace: reverberatory, abatement: none, charge: bronze}}
  copper_dust:
    label: {es: Polvo de cobre puro, eu: Kobre puruaren hautsa}
    when: {charge: pure}
    calculator: dust-metals
    set: {pure_copper: true}
  other_metals:
    stage: *melting
    when: {charge: pure}
    table: non-ferrous/pure-copper-metals
    rows:
      - {row: melting, amount: $tonnes}
  organics:
    stage: *melting
    table: non-ferrous/copper-nmvoc
    amount: $tonnes
    rows:
      - {row: cupola, when: {furnace: cupola, charge: [copper, brass]}}
      - {row: reverberatory, when: {furnace: reverberatory, charge: [pure, copper, brass, bronze]}}
      - {row: rotary, when: {furnace: rotary, charge: [brass, bronze]}}
      - {row: crucible, when: {furnace: [crucible, electric-crucible], charge: [brass, bronze]}}
  # The factor is per kilogram of all that is charged, and comes from scrap with plastic.
  dioxins:
    stage: *melting
    when: {furnace: cupola, afterburner: true, abatement: bag-filter, charge: *impure}
    table: non-ferrous/copper-dioxins
    rows:
      - {row: cupola, amount: $tonnes, label: {es: Material cargado, eu: Kargatutako materiala}}
      - {row: cupola, amount: $coke, label: {es: Coque, eu: Kokea}}
      - {row: cupola, amount: $coal, label: {es: Carbón, eu: Ikatza}}
      - {row: cupola, amount: $limestone, label: {es: Caliza, eu: Kareharria}}
  other_dioxins:
    stage: *melting
    unless: dioxins
    table: non-ferrous/copper-dioxins
    rows:
      - {row: other-furnaces, amount: $tonnes}
example:
  furnace: reverberatory
  charge: brass
  abatement: bag-filter
  tonnes: 8000
  burner: [{fuel: natural-gas, amount: 6000000, unit: kWh-gross}]
