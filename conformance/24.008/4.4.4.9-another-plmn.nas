case 24.008 4.4.4.9 After the fourth failure a roaming MS selects another PLMN

use cs-cells
cell X utran plmn=003-01
cells V=serving
power on
expect LOCATION-UPDATING-REQUEST on V
cells X=suitable
repeat 3
    release failure
    expect LOCATION-UPDATING-REQUEST on V after 15s
end
release failure
expect LOCATION-UPDATING-REQUEST on X
