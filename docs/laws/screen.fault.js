// Planted fault: a new or moved node always goes to the end.
export * from '../../impl/reference.ts';

Node.prototype.insertBefore = Node.prototype.appendChild;
