# The home PLMN on every technology, all off: A and B on LTE, U and U2 on 3G in two location areas,
# and G on 2G in another routing area of the first.
param mode=ps nmo=2
ue mode=$mode rats=eutran,utran,geran
cell U utran rai=RAI-1 nmo=$nmo
cell U2 utran rai=RAI-3 nmo=$nmo
cell G geran rai=RAI-4 nmo=$nmo
