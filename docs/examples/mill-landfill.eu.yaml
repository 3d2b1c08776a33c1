"Vertedero de una papelera": "Paper-fabrika bateko hondakindegia"
"Vertedero": "Hondakindegia"
