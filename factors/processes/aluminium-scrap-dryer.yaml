name: {es: Secador de viruta o de chatarra, eu: Txirbilaren edo txatarraren lehorgailua}
about:
  es: Calienta el aluminio para quitarle el aceite, la laca o la humedad antes de fundirlo.
  eu: Aluminioa berotzen du, urtu aurretik olioa, laka edo hezetasuna kentzeko.
page: non-ferrous/aluminium.md#other-stages
route: ducted
abated_by: abatement
asks:
  abatement:
    label: {es: "¿Cómo se depuran sus humos?", eu: "Nola arazten dira keak?"}
    options:
      afterburner: {es: "Postcombustión, con filtro o sin él", eu: "Errekuntza osagarria, iragazkiarekin edo iragazkirik gabe"}
      bag-filter: {es: Filtro de mangas, eu: Mahuka-iragazkia}
      other: {es: Otra depuración, eu: Beste arazketa bat}
      none: {es: No se depuran, eu: Ez dira arazten}
  tonnes:
    label: {es: Aluminio secado en el año, eu: Urtean lehortutako aluminioa}
    unit: t
parts:
  burner:
    label: {es: Quemador, eu: Erregailua}
    burns: [natural-gas, lpg, gas-oil, fuel-oil]
    guide: non-ferrous
  organics:
    stage: {es: Secado, eu: Lehortzea}
    table: non-ferrous/aluminium-nmvoc
    emits: [{pollutants: [PM10]}]  # Section 3.3: treating scrap gives dust that matters, and has no factor.
    rows:
      - {row: drying, amount: $tonnes, activity: metal}
cautions:
  - when: {abatement: afterburner}
    text:
      es: La guía no dice que su factor de COVNM cuente con una postcombustión. Con ella pueden ser muchos menos; mídelos.
      eu: Gidak ez du esaten NMVOC faktoreak errekuntza osagarria kontuan hartzen duenik. Errekuntza horrekin emisioa askoz txikiagoa izan daiteke; neurtu ezazu.
example:
  abatement: bag-filter
  tonnes: 1500
  burner: [{fuel: natural-gas, amount: 800000, unit: kWh-gross}]
