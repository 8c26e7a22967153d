\ A bakery turns flour into bread and cake. In tonnes.
Maximize
 profit: 500 bread + 700 cake
Subject To
 dough: bread + 0.5 cake - flour <= 0
 oven: bread + 3 cake <= 90
End
