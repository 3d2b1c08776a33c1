title: {es: Otras técnicas en puertos y su reducción, eu: Portuetako beste teknika batzuk eta haien murrizketa}
source: {section: "10", table: "21"}
heading: {es: Medida, eu: Neurria}
columns:
  efficiency: {unit: "%", label: {es: Reducción, eu: Murrizketa}}
rows:
  - group: {es: Carga y descarga discontinuas, eu: Karga eta deskarga etenak}
  - id: grab-flex-flap
    label: {es: "Cucharas, atmósfera húmeda en torno a la tolva y sistema Flex-Flap", eu: "Zaliak, tobera inguruko atmosfera hezea eta Flex-Flap sistema"}
    cells: {efficiency: 75}
  - {id: grab-eco-hopper, label: {es: Cucharas y tolvas ecológicas, eu: Zaliak eta tobera ekologikoak}, cells: {efficiency: {low: 80, high: 90}}}
  - group: {es: Acopios al aire libre, eu: Aire zabaleko pilak}
  - {id: port-sealant, keys: {acts_on: piles}, label: {es: Sellado con agua y aditivo, eu: Urez eta gehigarriz zigilatzea}, cells: {efficiency: 90}}
