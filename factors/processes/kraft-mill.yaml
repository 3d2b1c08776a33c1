name: {es: Línea de pasta Kraft, eu: Kraft orearen lerroa}
about:
  es: Cuece madera al sulfato. Incluye la caldera de recuperación, el tanque de disolución y el horno de cal.
  eu: Zura sulfato bidez egosten du. Berreskuratze-galdara, disoluzio-tanga eta kare-labea ere hemen sartzen dira.
page: pulp-paper/kraft.md#mill
route: either
asks:
  washing:
    label: {es: "¿Con qué agua se lava la pasta?", eu: "Zer urekin garbitzen da orea?"}
    options:
      clean-water: {es: "Fresca, o de proceso ya tratada", eu: "Ur freskoarekin, edo prozesuko ur tratatuarekin"}
      process-water: {es: De proceso sin tratar, eu: Prozesuko ur tratatu gabearekin}
  oxygen_delignification:
    label: {es: Hay deslignificación con oxígeno, eu: Oxigenoarekin deslignifikatzeko etapa dago}
  bleaching:
    label: {es: La pasta se blanquea, eu: Orea zuritu egiten da}
  drying:
    label: {es: La pasta se seca, eu: Orea lehortu egiten da}
  turpentine:
    label: {es: Se produce aguarrás, eu: Agoarrasa ekoizten da}
  stripping:
    label: {es: Hay arrastre con vapor (stripping), eu: Lurrun bidezko arrastea (stripping) dago}
  chip_piles:
    label: {es: Las astillas se guardan en pilas, eu: Ezpalak piletan gordetzen dira}
  evaporator:
    label: {es: "¿Cómo es el último evaporador del licor negro?", eu: "Nolakoa da likore beltzaren azken lurrungailua?"}
    options:
      indirect: {es: Sin contacto con los humos, eu: Keekin kontakturik gabea}
      direct: {es: De contacto directo con los humos, eu: Keekin zuzeneko kontaktua duena}
  recovery_abatement:
    label: {es: "¿Cómo se depuran los humos de la caldera de recuperación?", eu: "Nola arazten dira berreskuratze-galdararen keak?"}
    options:
      precipitator: {es: Electrofiltro, eu: Elektroiragazkia}
      uncontrolled: {es: No se depuran, eu: Ez dira arazten}
  recovery_point:
    label: {es: Chimenea de la caldera de recuperación, eu: Berreskuratze-galdararen tximinia}
    point: true
  tank_abatement:
    label: {es: "¿Cómo se depuran los gases del tanque de disolución?", eu: "Nola arazten dira disoluzio-tangaren gasak?"}
    options:
      venturi: {es: Lavador Venturi, eu: Venturi garbigailua}
      uncontrolled: {es: No se depuran, eu: Ez dira arazten}
  tank_point:
    label: {es: Chimenea del tanque de disolución, eu: Disoluzio-tangaren tximinia}
    point: true
  has_kiln:
    label: {es: Tiene horno de cal, eu: Kare-labea du}
    default: true
  kiln_abatement:
    label: {es: "¿Cómo se depuran los humos del horno de cal?", eu: "Nola arazten dira kare-labearen keak?"}
    when: {has_kiln: true}
    options:
      precipitator: {es: Electrofiltro, eu: Elektroiragazkia}
      venturi: {es: Lavador Venturi, eu: Venturi garbigailua}
      uncontrolled: {es: No se depuran, eu: Ez dira arazten}
  kiln_point:
    label: {es: Chimenea del horno de cal, eu: Kare-labearen tximinia}
    when: {has_kiln: true}
    point: true
  pulp:
    label: {es: Pasta producida en el año, eu: Urtean ekoitzitako orea}
    hint: {es: En toneladas secas al aire., eu: Airean lehortutako tonatan.}
    unit: ADt
    usual: pulp
parts:
  fibre_line:
    table: pulp-paper/kraft
    amount: $pulp
    rows:
      - {row: chip-piles, when: {chip_piles: true}}
      - {row: stripping, when: {stripping: true}}
      - {row: digestion}
      - {row: washing-clean-water, when: {washing: clean-water}}
      - {row: washing-process-water, when: {washing: process-water}}
      - {row: filters}
      - {row: oxygen-delignification, when: {oxygen_delignification: true}}
      - {row: bleaching, when: {bleaching: true}}
      - {row: drying, when: {drying: true}}
      - {row: turpentine, when: {turpentine: true}}
      - {row: evaporation, label: {es: Evaporación, eu: Lurruntzea}}
  recovery:
    stage: {es: Caldera de recuperación, eu: Berreskuratze-galdara}
    point: $recovery_point
    route: ducted
    abated_by: recovery_abatement
    calculator: kraft
    stands_for: recovery-boiler
    set: {pulp: $pulp, recovery_boiler: $evaporator, recovery_abatement: $recovery_abatement}
    ask:
      black_liquor:
        label: {es: Licor negro quemado en el año, eu: Urtean erretako likore beltza}
        hint: {es: "Su energía, según el PCI. Sin ella faltan su CO₂, su CH₄ y su N₂O.", eu: "Likorearen energia, BBAren arabera. Datu hori gabe, ezin dira kalkulatu haren CO₂, CH₄ eta N₂O emisioak."}
        kind: total
      biomass_co2: {folded: true}
  tank:
    point: $tank_point
    abated_by: tank_abatement
    table: pulp-paper/kraft
    amount: $pulp
    rows:
      # The tank burns nothing: all the liquor's CO2 is the boiler's.
      - {row: tank, only: [NMVOC], label: &tank {es: Tanque de disolución, eu: Disoluzio-tanga}}
      - {row: tank-venturi, when: {tank_abatement: venturi}, label: *tank}
      - {row: tank-uncontrolled, when: {tank_abatement: uncontrolled}, label: *tank}
  kiln_fuel:
    label: {es: Combustible del horno de cal, eu: Kare-labearen erregaia}
    when: {has_kiln: true}
    burns: [natural-gas, fuel-oil]
    guide: pulp-paper
    energy_only: true
  kiln:
    stage: {es: Horno de cal, eu: Kare-labea}
    when: {has_kiln: true}
    point: $kiln_point
    route: ducted
    abated_by: kiln_abatement
    calculator: kraft
    stands_for: lime-kiln
    set: {pulp: $pulp, lime_kiln: $kiln_fuel.fuel, kiln_abatement: $kiln_abatement, kiln_energy: $kiln_fuel}
example:
  washing: clean-water
  oxygen_delignification: true
  bleaching: true
  drying: true
  turpentine: true
  evaporator: direct
  recovery_abatement: precipitator
  tank_abatement: venturi
  kiln_abatement: precipitator
  pulp: 150000
  recovery: {black_liquor: 2550000}
  kiln_fuel: [{fuel: fuel-oil, amount: 250000, unit: GJ}]
