title: {es: Elementos del balance de masas, eu: Masa-balantzearen elementuak}
source: {guide: pulp-paper, section: "4"}
heading: {es: Elemento, eu: Elementua}
columns:
  atomic-mass: {label: {es: Masa atómica, eu: Masa atomikoa}, unit: g/mol}
rows:
  - {id: carbon, label: {es: "Carbono, que da CO₂", eu: "Karbonoa, CO₂ ematen duena"}, keys: {gas: CO2}, cells: {atomic-mass: 12}}
  - {id: sulphur, label: {es: "Azufre, que da SO₂", eu: "Sufrea, SO₂ ematen duena"}, keys: {gas: SOx}, cells: {atomic-mass: 32}}
notes:
  beyond-the-guides:
    es: La guía recomienda el balance de masas, pero no da su fórmula ni estas masas. Son masas atómicas enteras, y cada átomo da una molécula de gas.
    eu: Gidak masa-balantzea gomendatzen du, baina ez du ematen ez formula, ez masa hauek. Masa atomiko osoak dira, eta atomo bakoitzak gas-molekula bat ematen du.
    warn: true
