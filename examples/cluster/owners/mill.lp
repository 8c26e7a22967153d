\ A mill grinds wheat into flour and bran. In tonnes.
Maximize
 profit: 50 bran - 200 wheat
Subject To
 grinding: flour - 0.8 wheat <= 0
 sifting: bran - 0.2 wheat <= 0
Bounds
 wheat <= 100
End
