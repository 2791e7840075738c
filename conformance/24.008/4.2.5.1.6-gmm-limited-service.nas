case 24.008 4.2.5.1.6 A CSG cell gives an MS that is no member limited service

use gmm-cells
cell A2 csg=5
use gprs-registered on A
cells A=off A2=serving
check gmm=REGISTERED.LIMITED-SERVICE
page
silence
