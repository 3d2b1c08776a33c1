about:
  es: Fundición de aluminio. Funde lingotes y recortes, y los cuela en moldes o los inyecta.
  eu: Aluminio-galdategia. Lingoteak eta ebakinak urtzen ditu, eta moldeetan galdatu edo injektatu egiten ditu.
page: non-ferrous/aluminium.md#products
at_hand:
  - {es: Las toneladas de aluminio que fundió cada horno., eu: Labe bakoitzak urtutako aluminio tonak.}
  - {es: Las facturas del gas y de los demás combustibles., eu: Gasaren eta gainerako erregaien fakturak.}
  - {es: "Los kilos de resina de los moldes y machos, y de qué tipo es.", eu: "Moldeetako eta arretako erretxina kiloak, eta zer motatakoa den."}
  - {es: "Los informes del laboratorio, y las horas que funcionó cada chimenea.", eu: "Laborategiaren txostenak, eta tximinia bakoitzaren funtzionamendu-orduak."}
processes:
  - kind: aluminium-furnace
    point: F1
    answers: {burner: [{fuel: natural-gas}]}
    example: {furnace: reverberatory, abatement: bag-filter, tonnes: 9000, burner: [{fuel: natural-gas, share: 90}]}
  - kind: sand-moulding
    example: {binders: [{binder: phenolic-urethane, kg: 120000}]}
  - kind: boiler
    point: F2
    answers: {guide: non-ferrous, fuels: [{fuel: natural-gas}]}
    example: {}
  - {kind: generator, point: F3, usual: false, answers: {guide: non-ferrous}}
example:
  name: {es: Fundición de aluminio de ejemplo, eu: Adibideko aluminio-galdategia}
  bills:
    natural-gas: {amount: 10000000, unit: kWh-gross}
