# A and A2 share a routing area. B is in another of the same location area, and C in another
# location area. D and E are in two location areas abroad. Mode I comes with operation mode A.
param rat=utran nmo=2
cell A $rat rai=RAI-1 nmo=$nmo
cell A2 $rat rai=RAI-1 nmo=$nmo
cell B $rat rai=RAI-4 nmo=$nmo
cell C $rat rai=RAI-3 nmo=$nmo
cell D $rat rai=RAI-2 nmo=$nmo
cell E $rat rai=RAI-6 nmo=$nmo
if $nmo=1
    ue mode=cs-ps
end
