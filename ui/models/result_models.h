#pragma once

#include "ui/models/table_model.h"

// The four tables. Each reads its items from objects that must outlive it.
namespace peptail::ui {

class Document;
class Inspection;

/// Its items are what ResultTables::psm() takes.
TableModel* make_psms_model(const Document& document, QObject* parent);
/// Its items are places in ResultTables::peptides.
TableModel* make_peptides_model(const Document& document, QObject* parent);
/// Its items are places in ResultTables::groups.
TableModel* make_proteins_model(const Document& document, QObject* parent);
/// Its items are places in HitSelection::hits.
TableModel* make_hits_model(const Document& document, const Inspection& inspection, QObject* parent);

} // namespace peptail::ui
