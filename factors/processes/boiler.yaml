name: {es: Caldera o quemador, eu: Galdara edo erregailua}
about:
  es: Quema combustible para dar vapor, agua caliente o calor. Incluye la calefacción.
  eu: Erregaia erretzen du lurruna, ur beroa edo beroa sortzeko. Berokuntza ere hemen sartzen da.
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
parts:
  fuels:
    label: {es: Combustibles, eu: Erregaiak}
    burns: [natural-gas, gas-oil, fuel-oil, lpg, bark, wood, biogas, coal, coke]
    guide: $guide
    # The guides do not name these for bark. The reference gives them for all wood, and a large boiler passes their thresholds.
    emits:
      - {when: {fuel: bark}, pollutants: [As, Cd, Cr, Cu, Hg, Ni, Pb, Zn, PCDD-F, PAH]}
example:
  guide: non-ippc
  fuels: [{fuel: natural-gas, amount: 4200000, unit: kWh-gross}]
