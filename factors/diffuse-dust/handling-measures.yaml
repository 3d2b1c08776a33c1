title: {es: Eficacia de las medidas correctoras, eu: Neurri zuzentzaileen eraginkortasuna}
source: {section: "7", table: "15"}
heading: {es: Medida, eu: Neurria}
columns:
  efficiency: {unit: "%", label: {es: Reducción, eu: Murrizketa}}
rows:
  - {id: water-spray, label: {es: Rociado con agua, eu: Urez ihinztatzea}, cells: {efficiency: {low: 50, high: 75}}}
  - {id: sprinklers-and-cover, keys: {acts_on: piles}, label: {es: Aspersores y acopio cubierto, eu: Ihinztagailuak eta pila estalia}, cells: {efficiency: 90}}
  - {id: wetting, label: {es: Mojado con agua, eu: Urez bustitzea}, cells: {efficiency: 90}}
  - {id: sealant, keys: {acts_on: piles}, label: {es: Sellado del acopio con agua y aditivo, eu: Pila urez eta gehigarriz zigilatzea}, cells: {efficiency: 90}}
  - {id: wheel-wash, keys: {acts_on: roads}, label: {es: Lavado de ruedas, eu: Gurpilak garbitzea}, cells: {efficiency: 70}}
  - {id: windbreak, label: {es: Cortavientos, eu: Haize-babesak}, cells: {efficiency: 70}}
  - {id: eco-hopper, label: {es: Tolvas ecológicas, eu: Tobera ekologikoak}, cells: {efficiency: {low: 80, high: 90}}}
