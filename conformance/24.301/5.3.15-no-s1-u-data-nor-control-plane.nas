case 24.301 5.3.15 A UE with no S1-U data asks for no radio bearers, even if the control plane is not granted

ue s1-u-data=no
use registered
user connect ims
observe refused connect not-supported
page
silence
