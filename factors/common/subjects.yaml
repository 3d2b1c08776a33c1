# The kinds of thing that an emission estimates. Two figures can repeat each other only when they have the same subject,
# or one's subject lies `within` the other's. `emits` lists what the guides say that it emits: where no source gives
# one of those, the total lacks it. A sector's list of pollutants is only a pointer, and is not repeated here.
# docs/maintainers/ledger.md has the rules.
subjects:
  fuel-and-charge:
    label: {es: lo que se quema o se calcina, eu: erretzen edo kiskaltzen dena}
  combustion:
    label: {es: la combustión, eu: errekuntza}
    within: fuel-and-charge
    emits: [CH4, CO, CO2, N2O, NMVOC, NOx, SOx, PM10]  # Non-IPPC guide, table 20.
  machinery:
    label: {es: la maquinaria móvil, eu: makineria mugikorra}
    within: fuel-and-charge
    emits: [CH4, CO, CO2, N2O, NMVOC, NOx, SOx, PM10]
    route: diffuse
  flaring:
    label: {es: la antorcha, eu: zuzia}
    within: fuel-and-charge
    emits: [CO, CO2, NOx]
  biogas-flaring:
    label: {es: la antorcha de biogás, eu: biogas-zuzia}
    within: flaring
    emits: [CH4, CO, CO2, NOx, SOx]  # Some of the gas escapes unburnt, and its sulphur burns.
    biomass: true

  pulping:
    label: {es: la fabricación de pasta, eu: orea egitea}
    emits: [NMVOC]  # Pulp and paper guide, section 3.
  # Its table 2 has no N2O. The other guides give it for every boiler and burner.
  recovery-boiler:
    label: {es: la caldera de recuperación, eu: berreskuratze-galdara}
    within: fuel-and-charge
    emits: [CH4, CO, CO2, N2O, NMVOC, NOx, SOx, PM10]
  lime-kiln:
    label: {es: el horno de cal, eu: kare-labea}
    within: fuel-and-charge
    emits: [CH4, CO, CO2, N2O, NMVOC, NOx, SOx, PM10]
  # A reference factor gives a pulp line and its chemical recovery as one.
  pulp-mill:
    label: {es: toda la línea de pasta, eu: ore-lerro osoa}
    within: fuel-and-charge
    emits: [CH4, CO, CO2, N2O, NMVOC, NOx, SOx, PM10]
    gathers: [pulping, recovery-boiler, lime-kiln]
  landfill:
    label: {es: el vertedero, eu: hondakindegia}
    emits: [CH4, CO2]  # Pulp and paper guide, section 4.3.
    biomass: true

  # Non-ferrous guide, sections 2.3 and 3.3 and table 9: what the three metals' furnaces all emit. Tables 1, 2, 5 and 6
  # have lost their marks, and only their headings can be read. The guide goes by stacks, and leaves fugitive dust out.
  melting:
    label: {es: la fusión, eu: urtzea}
    within: fuel-and-charge
    emits: [CO, CO2, NMVOC, NOx, SOx, PM10, As, Cd, Cr, Cu, Ni, Pb, Zn, HCl, PCDD-F]
    route: ducted
    through: {combustion: [CO, CO2, NOx, SOx]}
  zinc-melting:
    label: {es: la fusión del zinc, eu: zinka urtzea}
    within: melting
    emits: [CO, CO2, NMVOC, NOx, SOx, PM10, As, Cd, Cr, Cu, Hg, Ni, Pb, Zn, HCl, PCDD-F]  # Table 9 adds mercury.
    route: ducted
    through: {combustion: [CO, CO2, NOx, SOx]}
  zinc-distillation:
    label: {es: la destilación del zinc, eu: zinka destilatzea}
    within: zinc-melting
    emits: [CO, CO2, NMVOC, NOx, SOx, PM10, As, Cd, Cr, Cu, Hg, Ni, Pb, Zn]  # Table 9.
    route: ducted
    through: {combustion: [CO, CO2, NOx, SOx]}
  # Its gases come from the coke of its charge, so a burner supplies none. The process gives that coke's CO2.
  waelz:
    label: {es: el horno Waelz, eu: Waelz labea}
    within: zinc-melting
    emits: [CO, NMVOC, NOx, SOx, PM10, As, Cd, Cr, Cu, Hg, Ni, Pb, Zn, HCl, PCDD-F]  # Table 9.
    route: ducted
  drying:
    label: {es: el secado del material, eu: materiala lehortzea}
    emits: [PM10]  # Tables 3 and 9.
  scrap-treatment:
    label: {es: la preparación de la chatarra, eu: txatarra prestatzea}
  melt-treatment:
    label: {es: el tratamiento del metal fundido, eu: metal urtua tratatzea}
  casting:
    label: {es: la colada, eu: moldeetan galdatzea}
  binders:
    label: {es: los aglomerantes, eu: aglomeratzaileak}
    emits: [NH3, NMVOC]
  shot-blasting:
    label: {es: el granallado, eu: granailatzea}
    emits: [PM10]
  welding:
    label: {es: la soldadura, eu: soldadura}
    emits: [PM10]

  # A wood preserver may use solvents, salts in water, or both (non-IPPC guide, section 7.1).
  chemical-treatment:
    label: {es: el tratamiento con productos químicos, eu: produktu kimikoekin tratatzea}
    emits: [NMVOC]
  wood-treatment:
    label: {es: el tratamiento de la madera con sales, eu: zura gatzekin tratatzea}
    within: chemical-treatment
    emits: [As, Cr, Cu]
  solvent-loss:
    label: {es: el uso de disolventes, eu: disolbatzaileen erabilera}
    within: chemical-treatment
    emits: [NMVOC]
  metal-working:
    label: {es: la transformación del metal, eu: metala eraldatzea}
    within: solvent-loss  # The non-ferrous guide, section 2.3, takes rolling's NMVOC from the solvent plan.
    emits: [NMVOC]
  pyrotechnics:
    label: {es: los productos pirotécnicos, eu: produktu piroteknikoak}
    emits: [As, Cd, Cr, Cu, Pb]  # Table 8. The longer list in section 4.1 is of letting fireworks off.
  water-treatment:
    label: {es: el tratamiento biológico del agua, eu: uraren tratamendu biologikoa}
    emits: [CH4, CO2, N2O]
    route: diffuse
  water-volatiles:
    label: {es: los volátiles del agua, eu: uraren konposatu lurrunkorrak}
    emits: [NMVOC]  # Non-IPPC guide, section 5.2.
    route: diffuse

  drilling:
    label: {es: la perforación, eu: zulatzea}
    emits: [PM10]
    route: diffuse
  blasting:
    label: {es: las voladuras, eu: leherketak}
    emits: [PM10]
    route: diffuse
  explosives:
    label: {es: los gases de los explosivos, eu: lehergaien gasak}
    emits: [CO, NOx]
    route: diffuse
  quarrying:
    label: {es: el arranque y la trituración de la piedra, eu: harria erauztea eta birrintzea}
    emits: [PM10]
    route: diffuse
  crushing:
    label: {es: la trituración y el cribado, eu: birrintzea eta bahetzea}
    emits: [PM10]
  bulk-solids:
    label: {es: "el almacenamiento, el manejo y el transporte", eu: "biltegiratzea, maneiatzea eta garraiatzea"}
    emits: [PM10]
    route: diffuse
  storage:
    label: {es: el almacenamiento, eu: biltegiratzea}
    within: bulk-solids
    emits: [PM10]
  handling:
    label: {es: el manejo del material, eu: materiala maneiatzea}
    within: bulk-solids
    emits: [PM10]
  foundry-handling:
    label: {es: el manejo de la carga y de la arena, eu: karga eta harea maneiatzea}
    within: handling
    emits: [PM10]
  # The dust guide does not say what "transport" takes in, in tables 12 and 13. Its general measures use that word for
  # lorries on roads, so the two may overlap.
  traffic:
    label: {es: el tráfico, eu: trafikoa}
    within: bulk-solids
    emits: [PM10]
  unpaved-traffic:
    label: {es: el tráfico por pistas, eu: pistetako trafikoa}
    within: traffic
    emits: [PM10]
  paved-traffic:
    label: {es: el tráfico por viales pavimentados, eu: errepide zolatuetako trafikoa}
    within: traffic
    emits: [PM10]
  # A reference factor gives a whole quarry as one.
  site-dust:
    label: {es: todo el polvo de la explotación, eu: ustiategiko hauts guztia}
    emits: [PM10]
    route: diffuse
    gathers: [drilling, blasting, quarrying, crushing, bulk-solids]
