case 23.122 4.4.3.1.1 A network of high quality comes before a stronger one that is not

cell J high-quality=yes
cells I=serving J=suitable
power on
1  expect ATTACH-REQUEST on J
