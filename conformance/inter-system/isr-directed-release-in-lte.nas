case inter-system A directed re-establishment calls for an update in Iu mode only (TS 24.008 4.7.2.5)

use isr-active
cells U=off A=serving
use service-request
release directed-reestablishment
cells A=off U=serving
silence
