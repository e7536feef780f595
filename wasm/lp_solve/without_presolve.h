// Read before lp_presolve.c. No reduction is ever switched on, so none needs to be compiled.

#include "commonlib.h"
#include "lp_lib.h"

#undef PRESOLVE_LASTMASKMODE
#define PRESOLVE_LASTMASKMODE 0
