name: {es: "Cogeneración o grupo electrógeno", eu: Kogenerazioa edo multzo elektrogenoa}
about:
  es: Una turbina de gas o un motor fijo que produce electricidad o mueve una máquina.
  eu: Elektrizitatea sortzen edo makina bat mugitzen duen gas-turbina edo motor geldikorra.
page: non-ippc/combustion.md#factors
route: ducted
asks:
  guide:
    label: {es: "¿De qué sector es la planta?", eu: "Zer sektoretakoa da planta?"}
    hint: {es: Cada guía tiene sus propios factores., eu: Gida bakoitzak bere faktoreak ditu.}
    once: true
    options:
      pulp-paper: {es: Pasta y papel, eu: Orea eta papera}
      non-ferrous: {es: Metalurgia no férrea, eu: Ez-burdinazko metalurgia}
      non-ippc: {es: Otro sector, eu: Beste sektore bat}
  machine:
    label: {es: "¿Qué máquina es?", eu: "Zer makina da?"}
    options:
      turbine: {es: Turbina de gas, eu: Gas-turbina}
      engine: {es: Motor, eu: Motorra}
parts:
  fuels:
    label: {es: Combustibles, eu: Erregaiak}
    burns: [natural-gas, diesel, fuel-oil, lpg, petrol, biogas]
    guide: $guide
    equipment: $machine
example:
  guide: non-ippc
  machine: engine
  fuels: [{fuel: natural-gas, amount: 9000000, unit: kWh-gross}]
