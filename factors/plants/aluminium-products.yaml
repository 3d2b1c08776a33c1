about:
  es: Fundición de aluminio. Funde lingotes y recortes, y los cuela en moldes o los inyecta.
  eu: Aluminio-galdategia. Lingoteak eta ebakinak urtzen ditu, eta metala moldeetara isuri edo injektatzen du.
page: non-ferrous/aluminium.md#products
at_hand:
  - {es: Las toneladas de aluminio que fundió cada horno., eu: Labe bakoitzean zenbat tona aluminio urtu ziren.}
  - {es: Las facturas del gas y de los demás combustibles., eu: Gasaren eta gainerako erregaien fakturak.}
  - {es: "Los kilos de resina de los moldes y machos, y de qué tipo es.", eu: "Moldeetan eta arretan zenbat kilo erretxina erabili ziren, eta zer motatakoa."}
  - {es: "Si granallas las piezas, las toneladas de granalla.", eu: "Piezak granailatzen badituzu, zenbat tona granaila gastatu ziren."}
  - {es: "Si usas disolventes, los kilos que gastaste y los que se fueron en los residuos.", eu: "Disolbatzaileak erabiltzen badituzu, zenbat kilo gastatu zenituen eta zenbat joan ziren hondakinetan."}
  - {es: "Los informes del laboratorio, y las horas que funcionó cada chimenea.", eu: "Laborategiaren txostenak, eta tximinia bakoitzaren funtzionamendu-orduak."}
  - {es: "El análisis del polvo de los filtros, para los metales que no se midieron.", eu: "Iragazkietako hautsaren analisia, neurtu ez ziren metalak kalkulatzeko."}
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
  - kind: aluminium-furnace
    name: {es: Horno de mantenimiento, eu: Mantentze-labea}
    point: F4
    usual: false
    answers: {burner: [{fuel: natural-gas}]}
  - {kind: castings-blasting, point: F5, usual: false, example: {abrasive: steel, abatement: bag-filter, shot: 30}}
  - kind: metal-solvents
    name: {es: Pintura de moldes y machos, eu: Moldeak eta arrak pintatzea}
    usual: false
    example: {balance: {i1: 4000, o6: 300, o1: 0}}
  - kind: boiler
    name: {es: Horno de tratamiento térmico, eu: Tratamendu termikoko labea}
    point: F6
    usual: false
    answers: {guide: non-ferrous, fuels: [{fuel: natural-gas}]}
  - {kind: aluminium-scrap-dryer, point: F7, usual: false, answers: {burner: [{fuel: natural-gas}]}}
  - {kind: aluminium-working, usual: false}
example:
  name: {es: Fundición de aluminio de ejemplo, eu: Adibideko aluminio-galdategia}
  bills:
    natural-gas: {amount: 10000000, unit: kWh-gross}
