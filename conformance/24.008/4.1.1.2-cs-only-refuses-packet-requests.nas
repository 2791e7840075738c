case 24.008 4.1.1.2 An MS with circuit services only refuses packet requests, and still searches

cell A utran rai=RAI-1
ue mode=cs
use cs-registered on A
user connect emergency=yes
observe refused connect not-supported
user connect ims
observe refused connect not-supported
user data
observe refused data-pending not-supported
cells A=off
observe search
