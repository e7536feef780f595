// make_lp fills a table with every function of lp_solve, for plug-ins to call, which would link all
// of them into the WebAssembly. This one takes its place, with those that lp_solve itself calls so.

#include "commonlib.h"
#include "lp_lib.h"

// These need the two above.
#include "lp_MDO.h"
#include "lp_report.h"

MYBOOL set_callbacks(lprec* lp) {
  lp->clear_action = clear_action;
  lp->get_basiscolumn = get_basiscolumn;
  lp->get_lpcolumn = obtain_column;
  lp->get_nonzeros = get_nonzeros;
  lp->get_total_iter = get_total_iter;
  lp->getMDO = getMDO;
  lp->invert = invert;
  lp->is_action = is_action;
  lp->is_obj_in_basis = is_obj_in_basis;
  lp->report = report;
  lp->set_action = set_action;
  lp->set_basisvar = set_basisvar;
  return TRUE;
}
