/* Letting go of the values that waiting frames no longer need. */
#ifndef CORE_MACHINE_LIVENESS_H
#define CORE_MACHINE_LIVENESS_H

#include "machine/run.h"

/* If memory matters, empties each register of a pending call that is not needed once that call has
 * returned. It allocates nothing, so the collector can call it. */
void liveness_before_collection(sb_interp *sb);

/* Lets go of the old copies of frames that have come back from the heap. This allocates, so the
 * function above only asks for it. */
void liveness_drop_old_frames(sb_interp *sb);

#endif
